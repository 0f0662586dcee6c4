package org.edgecover.bench.compare;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Describes the machine, for the page. */
final class Machine {
  private static final Path CPU_INFO = Path.of("/proc/cpuinfo");
  private static final Pattern MODEL = Pattern.compile("model name\\s*:\\s*(.+)");

  private Machine() {}

  static String describe() throws IOException {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    Matcher model = MODEL.matcher(Files.exists(CPU_INFO) ? Files.readString(CPU_INFO) : "");
    return String.format(
        Locale.ROOT,
        "%d cores of %s, %.0f GiB, %s, %s %s",
        system.getAvailableProcessors(),
        model.find() ? model.group(1).strip() : system.getArch(),
        system.getTotalMemorySize() / (double) (1 << 30),
        system.getName(),
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"));
  }
}
