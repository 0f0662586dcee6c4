/** Counts on an Apache Spark cluster. Start at {@link org.edgecover.spark.SparkCluster}. */
@NullMarked
package org.edgecover.spark;

import org.jspecify.annotations.NullMarked;
