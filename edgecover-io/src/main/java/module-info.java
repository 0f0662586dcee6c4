import org.jspecify.annotations.NullMarked;

/** Reads and writes graph files. Start at {@code GraphFiles}. */
@NullMarked
module org.edgecover.io {
  requires transitive org.edgecover;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports org.edgecover.io;
}
