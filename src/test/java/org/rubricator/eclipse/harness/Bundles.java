package org.rubricator.eclipse.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars of {@code platform.txt} as an Eclipse that p2 does not manage, but that can run p2. */
final class Bundles {
  static final Path PLATFORM = Path.of("resources/eclipse/platform.txt");
  static final String LAUNCHER = "org.eclipse.equinox.launcher";
  static final String PROBE = "org.rubricator.eclipse.probe";

  private static final Map<String, Integer> START_LEVELS =
      Map.of(
          "org.apache.felix.scr", 2,
          "org.eclipse.equinox.common", 2,
          "org.eclipse.equinox.event", 2,
          "org.eclipse.core.runtime", 4);

  private final Path home;
  private final Path plugins;
  private final Map<String, Path> bundles = new TreeMap<>();

  Bundles(Path home) throws IOException {
    this.home = home;
    plugins = Files.createDirectories(home.resolve("plugins"));
    Map<String, Path> plainJars = new TreeMap<>();
    for (Path jar : fetchPlatform()) {
      if (headers(jar).getValue("Bundle-SymbolicName") == null) {
        plainJars.put(jar.getFileName().toString(), jar);
      } else {
        install(jar);
      }
    }
    install(batik(plainJars));
    configure();
  }

  private void configure() throws IOException {
    Set<String> framework = Set.of("org.eclipse.osgi", LAUNCHER);
    String list =
        bundles.keySet().stream()
            .filter(name -> !framework.contains(name))
            .map(
                name ->
                    "reference:file:"
                        + bundles.get(name).getFileName()
                        + (START_LEVELS.containsKey(name)
                            ? "@" + START_LEVELS.get(name) + ":start"
                            : ""))
            .collect(Collectors.joining(","));
    Path configuration = Files.createDirectories(home.resolve("configuration"));
    Files.write(
        configuration.resolve("config.ini"),
        List.of("osgi.bundles=" + list, "osgi.bundles.defaultStartLevel=4"));
  }

  /** Writes the definition of the product "workbench", which consists of all these bundles. */
  Path describe() throws IOException {
    Map<String, Integer> levels = new TreeMap<>(START_LEVELS);
    levels.put("org.eclipse.equinox.simpleconfigurator", 1);
    String started = "<plugin id='%s' autoStart='true' startLevel='%d'/>";
    return Files.writeString(
        home.resolve("workbench.product"),
        """
        <product name="Workbench" uid="workbench" version="1.0.0" id="org.eclipse.platform.ide"
            application="org.eclipse.ui.ide.workbench" useFeatures="false" includeLaunchers="false">
          <plugins>%s</plugins>
          <configurations>%s</configurations>
        </product>
        """
            .formatted(
                bundles.keySet().stream()
                    .map("<plugin id='%s'/>"::formatted)
                    .collect(Collectors.joining()),
                levels.entrySet().stream()
                    .map(level -> started.formatted(level.getKey(), level.getValue()))
                    .collect(Collectors.joining())));
  }

  /** Has Maven copy the listed jars, so that the project's own POM need not name them all. */
  private List<Path> fetchPlatform() throws IOException {
    String items =
        Files.readAllLines(PLATFORM).stream()
            .filter(line -> !line.startsWith("#"))
            .map(
                line ->
                    "<item><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></item>"
                        .formatted((Object[]) line.split(":")))
            .collect(Collectors.joining("\n"));
    Path pom = home.resolve("pom.xml");
    Files.writeString(
        pom,
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>org.rubricator</groupId><artifactId>platform</artifactId><version>1</version>
          <build><plugins><plugin>
            <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
            <configuration><artifactItems>%s</artifactItems></configuration>
          </plugin></plugins></build>
        </project>
        """
            .formatted(items));
    List<String> maven = new ArrayList<>();
    maven.add(System.getProperty("maven.home") + "/bin/mvn");
    maven.add("-Dmaven.repo.local=" + System.getProperty("maven.repository"));
    Path settings = Path.of(System.getProperty("maven.settings", ""));
    if (Files.isRegularFile(settings)) {
      maven.addAll(List.of("--settings", settings.toString()));
    }
    maven.addAll(List.of("--batch-mode", "--quiet", "--file", pom.toString(), "dependency:copy"));
    Programs.run(new ProcessBuilder(maven));
    return filesIn(home.resolve("target/dependency"));
  }

  /** Maven Central has Batik, which the workbench's themes need, only as plain jars. */
  private Path batik(Map<String, Path> jars) throws IOException {
    return bundle(
        home,
        "org.apache.batik.css",
        "1.17.0",
        Map.of(
            "Bundle-ClassPath",
            String.join(",", jars.keySet()),
            "Export-Package",
            "org.apache.batik.css.parser,org.w3c.css.sac;version=1.3.0,org.w3c.css.sac.helpers;version=1.3.0"),
        jars);
  }

  static Path probe(Path into) throws IOException {
    String folder = "org/rubricator/eclipse/probe/";
    Map<String, Path> entries = new TreeMap<>();
    for (Path file : filesIn(Path.of("target/test-classes", folder))) {
      String name = file.getFileName().toString();
      entries.put(name.endsWith(".class") ? folder + name : name, file);
    }
    String required =
        Stream.of("core.resources", "core.runtime", "jface.text", "ui", "ui.editors", "ui.ide")
            .map("org.eclipse."::concat)
            .collect(Collectors.joining(","));
    return bundle(into, PROBE, "1.0.0", Map.of("Require-Bundle", required), entries);
  }

  private static Path bundle(
      Path folder, String name, String version, Map<String, String> more, Map<String, Path> entries)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", name + ";singleton:=true");
    headers.putValue("Bundle-Version", version);
    more.forEach(headers::putValue);
    Path jar = folder.resolve(name + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        Files.copy(entry.getValue(), out);
      }
    }
    return jar;
  }

  private void install(Path jar) throws IOException {
    Attributes headers = headers(jar);
    String name = headers.getValue("Bundle-SymbolicName").replaceAll("\\s*;.*", "");
    Path installed = plugins.resolve(name + "_" + headers.getValue("Bundle-Version") + ".jar");
    bundles.put(name, Files.copy(jar, installed));
  }

  private static Attributes headers(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      return file.getManifest().getMainAttributes();
    }
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
