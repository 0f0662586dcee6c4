package org.edgecover.internal.circuit.model;

import java.util.Arrays;

/** A list of numbers that grows, and serves as a stack. Circuits are too deep for recursion. */
public final class Ints {
  private int[] values = new int[4];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Adds them so that the first is popped first. */
  public void addReversed(int[] more) {
    for (int i = more.length - 1; i >= 0; i--) {
      add(more[i]);
    }
  }

  public int pop() {
    return values[--size];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
