package org.rubricator.onnx;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.rubricator.input.Message;

/** Finds the device that the user's setting calls for, once. Safe for several threads. */
public final class Devices {
  private final Map<String, Device> chosen = new ConcurrentHashMap<>();
  private final Function<Device.Type, Optional<Message>> obstacle;
  private final boolean mac;

  public Devices() {
    this(
        type -> {
          NativeRuntime.load();
          return Providers.obstacle(type);
        },
        System.getProperty("os.name", "").startsWith("Mac"));
  }

  Devices(Function<Device.Type, Optional<Message>> obstacle, boolean mac) {
    this.obstacle = obstacle;
    this.mac = mac;
  }

  /**
   * The CPU, with the reason, if the GPU cannot be had.
   *
   * @param wish {@code auto}, {@code cpu}, {@code cuda} or {@code coreml}
   * @throws ModelFailure if the runtime does not load
   */
  public Device choose(String wish) {
    return chosen.computeIfAbsent(wish, this::find);
  }

  private Device find(String wish) {
    Device.Type type =
        wish.equals("auto")
            ? (mac ? Device.Type.COREML : Device.Type.CUDA)
            : Device.Type.valueOf(wish.toUpperCase(Locale.ROOT));
    if (type == Device.Type.CPU) {
      return Device.cpuBecause(Message.of("device.cpuChosen"));
    }
    return obstacle.apply(type).map(Device::cpuBecause).orElse(new Device(type, Optional.empty()));
  }
}
