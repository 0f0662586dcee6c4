package org.edgecover.bench.compare;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.logicng.formulas.Formula;
import org.logicng.formulas.FormulaFactory;
import org.logicng.io.readers.DimacsReader;
import org.logicng.modelcounting.ModelCounter;
import org.logicng.util.FormulaHelper;

/** LogicNG's model counter as a process. Each variable of the CNF must be in some clause. */
final class LogicNg {
  private LogicNg() {}

  public static void main(String[] args) throws IOException {
    List<Formula> clauses = DimacsReader.readCNF(new File(args[0]), new FormulaFactory());
    System.out.println(
        "c s exact arb int " + ModelCounter.count(clauses, FormulaHelper.variables(clauses)));
  }
}
