package org.coboldeadcode.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Certificates and proxies, with servers on loopback. */
class ConnectionTest {
  private static final String PASSWORD = "password";
  private static final List<String> PROXY_PROPERTIES =
      List.of(
          "http.proxyHost",
          "http.proxyPort",
          "https.proxyHost",
          "https.proxyPort",
          "http.nonProxyHosts");

  @AutoClose private final MockSonarQube server = new MockSonarQube();

  @AfterEach
  void forgetProxy() {
    PROXY_PROPERTIES.forEach(System::clearProperty);
  }

  @Test
  void untrustedCertificateGetsAdviceOnTrustStores(@TempDir Path folder) throws Exception {
    HttpsServer https =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    https.setHttpsConfigurator(new HttpsConfigurator(selfSigned(folder.resolve("keys.p12"))));
    https.start();
    try {
      assertThatThrownBy(() -> ask("https://127.0.0.1:" + https.getAddress().getPort()))
          .hasMessageContainingAll("does not trust its certificate", "-Djavax.net.ssl.trustStore=");
    } finally {
      https.stop(0);
    }
  }

  @Test
  void requestsGoThroughTheProxyThatJavaIsGiven() throws Exception {
    try (MockSonarQube proxy = new MockSonarQube()) {
      use(proxy);
      proxy.answerOnce(200, "relayed");
      proxy.answerOnce(407, "");

      assertThat(ask(server.url())).contains("relayed");
      assertThatThrownBy(() -> ask(server.url())).hasMessageContaining("proxy asks for a login");
    }
    assertThatThrownBy(() -> ask(server.url())).hasMessageContaining("through the proxy 127.0.0.1");
    assertThat(server.requests()).isZero();
  }

  @Test
  void tunnelThatAsksForALoginIsExplained() throws Exception {
    try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      System.setProperty("https.proxyHost", "127.0.0.1");
      System.setProperty("https.proxyPort", String.valueOf(proxy.getLocalPort()));
      System.setProperty("http.nonProxyHosts", "");
      CompletableFuture<String> request = CompletableFuture.supplyAsync(() -> refuse(proxy));

      assertThatThrownBy(() -> ask(server.url().replace("http:", "https:")))
          .hasMessageContaining("proxy asks for a login");
      assertThat(request.get())
          .startsWith("CONNECT 127.0.0.1:")
          .doesNotContain(MockSonarQube.TOKEN);
    }
  }

  private static String refuse(ServerSocket proxy) {
    try (Socket client = proxy.accept()) {
      String request =
          new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
              .lines()
              .takeWhile(line -> !line.isEmpty())
              .collect(Collectors.joining("\n"));
      client
          .getOutputStream()
          .write("HTTP/1.1 407 Login\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
      return request;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void use(MockSonarQube proxy) {
    System.setProperty("http.proxyHost", "127.0.0.1");
    System.setProperty("http.proxyPort", String.valueOf(URI.create(proxy.url()).getPort()));
    // Java reaches loopback directly, unless this list is empty.
    System.setProperty("http.nonProxyHosts", "");
  }

  private static Optional<String> ask(String url) throws ExportException {
    return SonarServer.at(url, MockSonarQube.TOKEN).text("sources/raw", Map.of());
  }

  private static SSLContext selfSigned(Path store) throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    Process process =
        new ProcessBuilder(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-keystore",
                store.toString(),
                "-storepass",
                PASSWORD)
            .start();
    assertThat(process.waitFor()).isZero();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
