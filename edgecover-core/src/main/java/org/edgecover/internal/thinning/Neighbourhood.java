package org.edgecover.internal.thinning;

import java.util.Arrays;

/** The neighbours of one variable with their strengths, as scratch space for one thread. */
final class Neighbourhood {
  /** By variable, its place in the list. An entry counts only if the list agrees. */
  private final int[] places;

  private int[] variables = new int[16];
  private float[] strengths = new float[16];
  private long[] keys = new long[16];
  private int size;

  Neighbourhood(int variableCount) {
    places = new int[variableCount];
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  int variable(int place) {
    return variables[place];
  }

  float strength(int place) {
    return strengths[place];
  }

  /** Returns the variable's place, or the size if it has none. */
  int placeOf(int variable) {
    int place = places[variable];
    return place < size && variables[place] == variable ? place : size;
  }

  /** Adds to a variable's strength. */
  void add(int variable, float strength) {
    int place = placeOf(variable);
    if (place == size) {
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        strengths = Arrays.copyOf(strengths, 2 * size);
        keys = new long[2 * size];
      }
      places[variable] = size;
      variables[size] = variable;
      strengths[size++] = 0;
    }
    strengths[place] += strength;
  }

  /** Moves the neighbours to keep to the front, and returns their number. */
  int keepStrongest(Fineness fineness) {
    float weakest = Float.MAX_VALUE;
    for (int i = 0; i < size; i++) {
      // Floats that are at least 0 are ordered as their bits are.
      keys[i] = (long) Float.floatToRawIntBits(strengths[i]) << Integer.SIZE | variables[i];
      weakest = strengths[i] < weakest ? strengths[i] : weakest;
    }
    if (size == 0 || fineness.keeps(weakest, size - 1)) {
      return size;
    }
    Arrays.sort(keys, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      variables[i] = (int) keys[size - 1 - i];
      strengths[i] = Float.intBitsToFloat((int) (keys[size - 1 - i] >>> Integer.SIZE));
      places[variables[i]] = i;
      kept += kept == i && fineness.keeps(strengths[i], i) ? 1 : 0;
    }
    return kept;
  }

  /** Returns the first neighbours as a rising array. */
  int[] sorted(int count) {
    int[] first = Arrays.copyOf(variables, count);
    Arrays.sort(first);
    return first;
  }
}
