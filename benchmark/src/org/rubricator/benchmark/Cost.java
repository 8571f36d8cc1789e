package org.rubricator.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;

/**
 * What a piece of work took, in seconds, and how many tags it gave.
 *
 * @param cpu of the whole process, so that native threads and the collector count too
 */
record Cost(double wall, double cpu, int tags) {
  static Cost of(IntSupplier work) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long cpu = system.getProcessCpuTime();
    long wall = System.nanoTime();
    int tags = work.getAsInt();
    return new Cost(
        (System.nanoTime() - wall) / 1e9, (system.getProcessCpuTime() - cpu) / 1e9, tags);
  }

  /** Each figure by itself, by nearest rank. */
  static Cost percentile(List<Cost> costs, int percent) {
    int rank = (int) Math.ceil(costs.size() * percent / 100.0) - 1;
    return new Cost(
        ranked(costs, Cost::wall, rank),
        ranked(costs, Cost::cpu, rank),
        (int) ranked(costs, Cost::tags, rank));
  }

  private static double ranked(List<Cost> costs, ToDoubleFunction<Cost> figure, int rank) {
    return costs.stream().mapToDouble(figure).sorted().toArray()[rank];
  }

  Cost plus(Cost other) {
    return new Cost(wall + other.wall, cpu + other.cpu, tags + other.tags);
  }
}
