package org.coboldeadcode.its.sonarqube;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A SonarQube server and its scanner, unpacked from Maven Central into a folder of their own. */
record Installation(Path folder) {
  private static final String DEFAULT_VERSION = "25.1.0.102122";
  private static final String SCANNER_VERSION = "7.0.2.4839";
  private static final String DEPENDENCY_PLUGIN =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";

  /** Elasticsearch refuses to run as root, so root runs the server as this user and group. */
  private static final String NOBODY = "65534";

  /** The folder is a temporary one, since another user may be unable to enter the project's. */
  static Installation unpack() throws IOException, InterruptedException {
    String version =
        Objects.requireNonNullElse(System.getenv("SONARQUBE_VERSION"), DEFAULT_VERSION);
    Path folder = Files.createTempDirectory("cobol-deadcode-sonarqube");
    Installation installation = new Installation(folder);
    try {
      installation.fetch(
          "unpack",
          "-Dartifact=org.sonarsource.sonarqube:sonar-application:" + version + ":zip",
          "-Dmdep.unpack.excludes=*/lib/extensions/*.jar,*/jres/**",
          "-DmarkersDirectory=" + folder);
      installation.fetch(
          "copy",
          "-Dartifact=org.sonarsource.scanner.cli:sonar-scanner-cli:" + SCANNER_VERSION,
          "-Dmdep.stripVersion");
      Files.move(folder.resolve("sonarqube-" + version), installation.home());
    } catch (IOException e) {
      installation.delete();
      throw e;
    }
    return installation;
  }

  private void fetch(String goal, String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("mvn", "-B", "-q"));
    command.add(DEPENDENCY_PLUGIN + ":" + goal);
    command.add("-DoutputDirectory=" + folder);
    command.addAll(List.of(options));
    Processes.run(folder, command);
  }

  Path scanner() {
    return folder.resolve("sonar-scanner-cli.jar");
  }

  Path logs() {
    return home().resolve("logs");
  }

  private Path home() {
    return folder.resolve("server");
  }

  /** Makes the server listen on free loopback ports and call nobody, and returns its address. */
  String configure() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket web = new ServerSocket(0, 0, loopback);
        ServerSocket search = new ServerSocket(0, 0, loopback);
        ServerSocket database = new ServerSocket(0, 0, loopback)) {
      String quickStart = "-XX:TieredStopAtLevel=1";
      List<String> settings =
          List.of(
              "sonar.web.host=127.0.0.1",
              "sonar.web.port=" + web.getLocalPort(),
              "sonar.search.port=" + search.getLocalPort(),
              "sonar.embeddedDatabase.port=" + database.getLocalPort(),
              "sonar.telemetry.enable=false",
              "sonar.updatecenter.activate=false",
              "sonar.web.javaAdditionalOpts=" + quickStart,
              "sonar.ce.javaAdditionalOpts=" + quickStart,
              // Otherwise Elasticsearch does not start on a disk that is nine tenths full.
              "sonar.search.javaAdditionalOpts=-Dcluster.routing.allocation.disk.threshold_enabled=false "
                  + quickStart);
      Files.write(home().resolve("conf/sonar.properties"), settings, UTF_8);
      return "http://127.0.0.1:" + web.getLocalPort();
    }
  }

  boolean has(Path plugin) throws IOException {
    return Files.exists(installed(plugin)) && Files.mismatch(plugin, installed(plugin)) < 0;
  }

  void install(Path plugin) throws IOException {
    Files.copy(plugin, installed(plugin), StandardCopyOption.REPLACE_EXISTING);
  }

  private Path installed(Path plugin) {
    return home().resolve("extensions/plugins").resolve(plugin.getFileName());
  }

  /** Starts the server in a process that outlives this one. */
  ProcessHandle launch() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("nohup"));
    if (Processes.run(folder, List.of("id", "-u")).strip().equals("0")) {
      Processes.run(folder, List.of("chown", "-R", NOBODY + ":" + NOBODY, "."));
      command.addAll(List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups"));
    }
    command.addAll(List.of(Processes.java(), "-Xmx64m", "-jar", application().toString()));
    ProcessHandle process =
        new ProcessBuilder(command)
            .directory(home().toFile())
            .redirectErrorStream(true)
            .redirectOutput(logs().resolve("console.log").toFile())
            .start()
            .toHandle();
    Files.writeString(pidFile(), Long.toString(process.pid()), UTF_8);
    return process;
  }

  /** The running server. Its number may have been given to another program since it was noted. */
  Optional<ProcessHandle> process() throws IOException {
    if (!Files.exists(pidFile())) {
      return Optional.empty();
    }
    return ProcessHandle.of(Long.parseLong(Files.readString(pidFile(), UTF_8)))
        .filter(process -> process.info().commandLine().orElse("").contains(home().toString()));
  }

  private Path pidFile() {
    return folder.resolve("server.pid");
  }

  private Path application() throws IOException {
    try (Stream<Path> jars = Files.list(home().resolve("lib"))) {
      return jars.filter(jar -> jar.getFileName().toString().startsWith("sonar-application-"))
          .findFirst()
          .orElseThrow();
    }
  }

  void delete() throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
