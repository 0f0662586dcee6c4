package org.edgecover.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.spark.SerializableWritable;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.SerializerInstance;
import org.edgecover.Cluster;
import org.edgecover.Count;
import org.edgecover.EdgeCovers;
import org.edgecover.Graph;
import org.edgecover.Method;
import org.edgecover.Outcome;
import org.edgecover.Problem;
import org.edgecover.Progress;
import org.edgecover.Weights;
import org.edgecover.cli.generate.Recipe;
import org.edgecover.internal.decay.pass.ChunkResult;
import org.edgecover.internal.decay.pass.ChunkWorker;
import org.edgecover.internal.decay.pass.DecayModel;
import org.edgecover.internal.decay.pass.PassRunner;
import org.edgecover.internal.run.Run;
import org.edgecover.number.Fraction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.reflect.ClassTag;

// The timeout turns a task that outlives its count into a failure instead of a hang.
@Timeout(300)
class SparkClusterTest {
  private static final AtomicInteger WORKERS = new AtomicInteger();
  private static final AtomicInteger FAILURES = new AtomicInteger();

  private static final AtomicInteger ROOTS = new AtomicInteger();
  private static JavaSparkContext context;

  private enum Fault {
    NONE,
    ONE_TASK_FAILS_ONCE,
    ONE_TASK_ALWAYS_FAILS,
    TASKS_RUN_UNTIL_KILLED
  }

  /** The Spark cluster, with a model that counts its workers and gives tasks a fault. */
  private record Watched(Fault fault) implements Cluster, PassRunner {
    @Override
    public Session open(DecayModel model, Run run) {
      ROOTS.set(model.rootCount());
      Object watched =
          Proxy.newProxyInstance(
              DecayModel.class.getClassLoader(),
              new Class<?>[] {DecayModel.class},
              new Watcher(shipped(model), fault));
      return ((PassRunner) SparkCluster.of(context)).open((DecayModel) watched, run);
    }
  }

  /** Returns the model as an executor gets it. A local master would hand over the driver's own. */
  private static DecayModel shipped(DecayModel model) {
    SerializerInstance kryo = SparkEnv.get().serializer().newInstance();
    ClassTag<SerializableWritable<Parcel<DecayModel>>> tag = ClassTag.apply(Object.class);
    return kryo.deserialize(kryo.serialize(Parcel.of(model), tag), tag).value().content();
  }

  private record Watcher(DecayModel model, Fault fault) implements InvocationHandler, Serializable {
    @Override
    public Object invoke(Object proxy, java.lang.reflect.Method method, Object[] args)
        throws ReflectiveOperationException {
      Object result = method.invoke(model, args);
      if (!(result instanceof ChunkWorker worker)) {
        return result;
      }
      WORKERS.incrementAndGet();
      return (ChunkWorker)
          (pass, chunk) -> {
            ChunkResult found = worker.compute(pass, chunk);
            misbehave(TaskContext.get(), (BooleanSupplier) args[0]);
            return found;
          };
    }

    private void misbehave(TaskContext task, BooleanSupplier stop) {
      while (fault == Fault.TASKS_RUN_UNTIL_KILLED && !stop.getAsBoolean()) {
        LockSupport.parkNanos(1_000_000);
      }
      boolean fails =
          fault == Fault.ONE_TASK_ALWAYS_FAILS
              || (fault == Fault.ONE_TASK_FAILS_ONCE && task.attemptNumber() == 0);
      if (fails && task.partitionId() == 1) {
        FAILURES.incrementAndGet();
        throw new ArithmeticException("failed on purpose");
      }
    }
  }

  @BeforeAll
  static void startSpark() {
    context =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2,2]")
                .setAppName("edgecover test")
                .set("spark.default.parallelism", "1")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false"));
  }

  @AfterAll
  static void stopSpark() {
    context.close();
  }

  @BeforeEach
  void resetCounters() {
    WORKERS.set(0);
    FAILURES.set(0);
  }

  private static EdgeCovers torus(int side) {
    return torus(side, Problem.EDGE_COVERS);
  }

  private static EdgeCovers torus(int side, Problem problem) {
    int n = side * side;
    int[] ends =
        IntStream.range(0, n)
            .flatMap(v -> IntStream.of(v, (v + 1) % n, v, (v + side) % n))
            .toArray();
    return EdgeCovers.of(Graph.fromPairs(n, ends), problem).method(Method.DECAY);
  }

  private static EdgeCovers stalling() {
    return torus(20).on(new Watched(Fault.TASKS_RUN_UNTIL_KILLED));
  }

  private static void assertSameAsLocal(EdgeCovers covers, Cluster cluster) {
    Count local = covers.count();
    WORKERS.set(0);
    Count remote = covers.on(cluster).count();
    if (cluster instanceof Watched) {
      assertThat(WORKERS).as("workers made on Spark").hasPositiveValue();
    }
    assertThat(remote.lower()).isEqualTo(local.lower());
    assertThat(remote.upper()).isEqualTo(local.upper()).isGreaterThan(remote.lower());
    assertThat(remote.failure()).isEqualTo(local.failure());
    assertThat(remote.converged()).isTrue();
  }

  private static void assertStoppedWithValidBounds(Count count, Outcome outcome) {
    assertThat(count.outcome()).isEqualTo(outcome);
    Count truth = torus(20).epsilon(1e-4).count();
    assertThat(count.lower()).isPositive().isLessThanOrEqualTo(truth.upper());
    assertThat(count.upper()).isGreaterThanOrEqualTo(truth.lower());
    // The cores must come free again, or this would wait for ever.
    assertThat(context.parallelize(List.of(), 2).count()).isZero();
  }

  @Test
  void boundsAreTheLocalOnesBitForBit() {
    assertSameAsLocal(torus(100).epsilon(1e-3), SparkCluster.of(context));
    assertSameAsLocal(torus(3).epsilon(1e-3), SparkCluster.of(context.sc()));
  }

  @Test
  void soAreWeightedBoundsAndFailureProbabilities() {
    List<Fraction> up =
        IntStream.range(0, 800).mapToObj(e -> Fraction.of(90 + e % 9, 100)).toList();
    assertSameAsLocal(
        torus(20).weights(Weights.probabilities(up)).epsilon(1e-7), new Watched(Fault.NONE));
    // Dozens of tasks ran on two cores.
    assertThat(WORKERS).hasValueBetween(1, 2);
  }

  @Test
  void soAreThoseOfFormulas() {
    Cluster cluster = new Watched(Fault.NONE);
    assertSameAsLocal(torus(12, Problem.DOMINATING_SETS), cluster);
    assertSameAsLocal(torus(12, Problem.SINK_FREE_ORIENTATIONS).epsilon(0.05), cluster);
    assertSameAsLocal(torus(12, Problem.CUT_SETS).probability(Fraction.of(1, 10_000)), cluster);
  }

  @ParameterizedTest
  @CsvSource({"EDGE_COVERS, 1, 1e-10", "EDGE_COVERS, 1/5, 1e-2"})
  void soAreThoseOfCutsets(Problem problem, String lambda, double epsilon) {
    Graph grid = Recipe.of("grid 40 40").graph();
    EdgeCovers covers = EdgeCovers.of(grid, problem).lambda(Fraction.parse(lambda));
    assertSameAsLocal(covers.epsilon(epsilon), new Watched(Fault.NONE));
    assertThat(ROOTS).as("roots of the last model").hasValueBetween(1, grid.vertexCount() / 4);
  }

  @Test
  void aRetriedTaskChangesNoBit() {
    assertSameAsLocal(torus(40).epsilon(1e-4), new Watched(Fault.ONE_TASK_FAILS_ONCE));
    assertThat(FAILURES).hasPositiveValue();
  }

  @Test
  void aJobThatSparkGivesUpOnIsAnError() {
    assertThatIllegalStateException()
        .isThrownBy(() -> torus(20).on(new Watched(Fault.ONE_TASK_ALWAYS_FAILS)).count())
        .withMessageContaining("Spark could not finish")
        .withRootCauseInstanceOf(ArithmeticException.class);
  }

  @Test
  void progressIsHeard() {
    List<Progress> heard = new ArrayList<>();
    torus(40).epsilon(1e-4).onProgress(heard::add).on(SparkCluster.of(context)).count();
    assertThat(heard).anyMatch(progress -> progress.stage().contains("bounds"));
  }

  @Test
  void aTimeLimitEndsTheJob() {
    Count count = stalling().timeLimit(Duration.ofMillis(300)).count();
    assertStoppedWithValidBounds(count, Outcome.TIME_LIMIT);
  }

  @Test
  void cancellingEndsTheJob() {
    Count count = stalling().cancelWhen(() -> WORKERS.get() >= 2).count();
    assertStoppedWithValidBounds(count, Outcome.CANCELLED);
  }

  @Test
  void anInterruptEndsTheJobAndStaysSet() {
    Thread caller = Thread.currentThread();
    BooleanSupplier interrupter =
        () -> {
          if (WORKERS.get() >= 2) {
            caller.interrupt();
          }
          return false;
        };
    Count count = stalling().cancelWhen(interrupter).count();
    assertThat(Thread.interrupted()).isTrue();
    assertStoppedWithValidBounds(count, Outcome.CANCELLED);
  }
}
