import org.jspecify.annotations.NullMarked;

/** Counts and samples the edge covers of a graph. Start at {@code EdgeCovers}. */
@NullMarked
module org.edgecover {
  requires static transitive org.jspecify;

  exports org.edgecover;
  exports org.edgecover.number;
}
