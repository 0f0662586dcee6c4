package org.edgecover.internal.run;

/** The work done under the present name, and the work expected, for progress. Thread-safe. */
final class Stage {
  private String name = "";
  private double done;
  private double ahead;
  private double error = Double.NaN;

  synchronized void enter(String reported) {
    if (!reported.equals(name)) {
      name = reported;
      done = 0;
    }
  }

  synchronized void expect(double operations, double errorSoFar) {
    // Some share must show, however much lies ahead.
    ahead = Math.min(operations, Float.MAX_VALUE);
    error = errorSoFar;
  }

  synchronized void expectAtLeast(double operations) {
    expect(Math.max(ahead, operations), error);
  }

  /** Returns the share that is done after this work. */
  synchronized double add(String reported, double operations) {
    enter(reported);
    done += operations;
    ahead = Math.max(0, ahead - operations);
    return done / (done + ahead);
  }

  synchronized double error() {
    return error;
  }
}
