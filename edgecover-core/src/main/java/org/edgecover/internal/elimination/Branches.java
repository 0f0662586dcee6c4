package org.edgecover.internal.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.edgecover.internal.exact.plan.JoinTree;
import org.edgecover.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Shares a tree among threads. It is cut at the joins whose children both hold much work, and
 * whoever finishes the second child goes on with the join. A table depends on its children's alone,
 * so the threads change no bit.
 */
final class Branches {
  // More and smaller branches keep more threads busy, and more tables in memory.
  private static final int MOST_TIPS = 64;
  private static final double LEAST_OPERATIONS = 2e6;
  private static final int NO_FORK = -1;

  /** The subtree of a top node, without those of its fork's children. */
  private static final class Branch {
    final int top;
    final @Nullable Branch parent;
    int fork = NO_FORK;
    @Nullable Table left;
    @Nullable Table right;

    Branch(int top, @Nullable Branch parent) {
      this.top = top;
      this.parent = parent;
    }
  }

  private final JoinTree tree;
  private final TreePrice price;
  private final double muchWork;
  private final List<Branch> tips = new ArrayList<>();
  private @Nullable Table total;

  private Branches(TreePrice price) {
    tree = price.tree;
    this.price = price;
    muchWork = Math.max(LEAST_OPERATIONS, price.operations() / MOST_TIPS);
    grow(new Branch(tree.root(), null));
  }

  /** Returns the root's table, from at most so many threads at a time. */
  static Table sum(TreePrice price, Supplier<Climber> climbers, int threads, Run run) {
    Branches branches = new Branches(price);
    List<Branch> tips = branches.tips;
    int groups = threads < run.threads() ? threads : tips.size();
    run.parallel(
        groups,
        () ->
            group -> {
              for (int tip = group; tip < tips.size(); tip += groups) {
                branches.climbFrom(tips.get(tip), climbers.get());
              }
            });
    return Objects.requireNonNull(branches.total);
  }

  private void grow(Branch branch) {
    int node = branch.top;
    while (!tree.isLeaf(node)) {
      double left = price.subtree(tree.left(node));
      double right = price.subtree(tree.right(node));
      if (Math.min(left, right) >= muchWork) {
        branch.fork = node;
        grow(new Branch(tree.left(node), branch));
        grow(new Branch(tree.right(node), branch));
        return;
      }
      node = left >= right ? tree.left(node) : tree.right(node);
    }
    tips.add(branch);
  }

  private void climbFrom(Branch tip, Climber climber) {
    for (Branch branch = tip; branch != null; branch = deliver(branch, climber.stack.pop())) {
      int next = tree.first(branch.top);
      if (branch.fork != NO_FORK) {
        climber.climb(next, tree.first(branch.fork));
        climber.stack.push(Objects.requireNonNull(branch.left));
        climber.stack.push(Objects.requireNonNull(branch.right));
        branch.left = null;
        branch.right = null;
        next = branch.fork;
      }
      climber.climb(next, branch.top + 1);
    }
  }

  /** Hands a branch's table up, and returns its parent if that is now ready. */
  private synchronized @Nullable Branch deliver(Branch branch, Table table) {
    Branch parent = branch.parent;
    if (parent == null) {
      total = table;
      return null;
    }
    if (branch.top == tree.left(parent.fork)) {
      parent.left = table;
    } else {
      parent.right = table;
    }
    return parent.left != null && parent.right != null ? parent : null;
  }
}
