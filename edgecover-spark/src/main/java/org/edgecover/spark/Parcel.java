package org.edgecover.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/** Travels by Java serialization even where Spark is set to Kryo, which cannot read records. */
@DefaultSerializer(JavaSerializer.class)
final class Parcel<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final T content;

  Parcel(T content) {
    this.content = content;
  }

  T content() {
    return content;
  }
}
