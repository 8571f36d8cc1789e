package org.rubricator.eclipse.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.rubricator.Prerequisites;

/**
 * An Eclipse that p2 has built from the jars of {@code platform.txt}, and into which p2's director
 * has then installed our update site. The probe is added behind p2's back.
 */
public final class Installation {
  private static final Path FOLDER = Path.of("target/eclipse-platform").toAbsolutePath();
  private static final Path HOME = FOLDER.resolve("eclipse");
  private static final Path BARE = FOLDER.resolve("bare");
  private static final Path TOOLS = FOLDER.resolve("tools");
  private static final String FEATURE = "org.rubricator.eclipse.feature.feature.group";

  /** Skips the test on a machine that cannot run it. */
  public Installation() throws IOException {
    Prerequisites.require(
        System.getProperty("os.name").equals("Linux")
            && System.getProperty("os.arch").equals("amd64"),
        "Linux on x86_64");
    Programs.require("Xvfb");
    Programs.require("xdotool");
    // The Eclipse without our plugin is kept from run to run.
    Path builtFrom = FOLDER.resolve("platform.txt");
    if (!Files.exists(builtFrom) || Files.mismatch(builtFrom, Bundles.PLATFORM) >= 0) {
      remove(FOLDER);
      installPlatform();
      copy(HOME, BARE);
      Files.copy(Bundles.PLATFORM, builtFrom);
    }
    remove(HOME);
    copy(BARE, HOME);
    URI site = Path.of(System.getProperty("rubricator.site")).toUri();
    direct("jar:" + site + "!/", FEATURE, "");
    Files.writeString(
        HOME.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
        Bundles.PROBE
            + ",1.0.0,plugins/"
            + Bundles.probe(HOME.resolve("plugins")).getFileName()
            + ",4,false\n",
        StandardOpenOption.APPEND);
  }

  /** The command that starts it. */
  List<String> launch(String... javaOptions) throws IOException {
    return java(HOME, javaOptions);
  }

  private static List<String> java(Path eclipse, String... options) throws IOException {
    Path launcher =
        Bundles.filesIn(eclipse.resolve("plugins")).stream()
            .filter(jar -> jar.getFileName().toString().startsWith(Bundles.LAUNCHER + "_"))
            .findFirst()
            .orElseThrow();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(options));
    command.addAll(List.of("-jar", launcher.toString(), "-consoleLog", "-nosplash"));
    command.addAll(List.of("-configuration", eclipse.resolve("configuration").toString()));
    return command;
  }

  private static void installPlatform() throws IOException {
    Path product = new Bundles(TOOLS).describe();
    String repository = FOLDER.resolve("repository").toUri().toString();
    String into = "-metadataRepository " + repository + " -artifactRepository " + repository;
    p2("publisher.FeaturesAndBundlesPublisher " + into + " -publishArtifacts -source", TOOLS);
    p2(
        "publisher.ProductPublisher "
            + into
            + " -append -configs gtk.linux.x86_64 -flavor tooling -productFile",
        product);
    direct(
        repository,
        "workbench",
        " -p2.os linux -p2.ws gtk -p2.arch x86_64 -roaming"
            + " -profileProperties org.eclipse.update.install.features=true");
  }

  private static void direct(String repository, String unit, String more) throws IOException {
    p2(
        "director -repository %s -installIU %s -profile Test%s -destination"
            .formatted(repository, unit, more),
        HOME);
  }

  /** Runs one of p2's applications, with a path as its last argument. */
  private static void p2(String words, Path last) throws IOException {
    List<String> command = java(TOOLS, "-Duser.home=" + FOLDER.resolve("home"));
    command.addAll(
        List.of(("-data @none -application org.eclipse.equinox.p2." + words).split(" ")));
    command.add(last.toString());
    Programs.run(new ProcessBuilder(command));
  }

  private static void copy(Path from, Path to) {
    Programs.run(new ProcessBuilder("cp", "-a", from.toString(), to.toString()));
  }

  private static void remove(Path folder) {
    Programs.run(new ProcessBuilder("rm", "-rf", folder.toString()));
  }
}
