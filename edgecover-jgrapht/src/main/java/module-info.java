import org.jspecify.annotations.NullMarked;

/** Edge covers of JGraphT graphs. Start at {@link org.edgecover.jgrapht.JGraphTCovers}. */
@NullMarked
module org.edgecover.jgrapht {
  requires transitive org.edgecover;
  requires transitive org.jgrapht.core;

  exports org.edgecover.jgrapht;
}
