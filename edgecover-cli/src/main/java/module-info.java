import org.jspecify.annotations.NullMarked;

/** The edgecover command. It exports nothing: its interface is its options and its output. */
@NullMarked
module org.edgecover.cli {
  requires info.picocli;
  requires org.edgecover;
  requires org.edgecover.io;
}
