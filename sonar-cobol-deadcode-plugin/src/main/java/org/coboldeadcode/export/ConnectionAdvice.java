package org.coboldeadcode.export;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpConnectTimeoutException;
import java.security.InvalidAlgorithmParameterException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Says why a server could not be reached, and what to do about it. */
final class ConnectionAdvice {
  static final String PROXY_LOGIN =
      "The proxy asks for a login, and export sends none."
          + " Ask for the server to be let through, or use a local proxy that logs in for you.";

  private static final String TRUST_STORE =
      "Import the certificate of your site's authority into a trust store"
          + " (keytool -importcert -file ca.pem -keystore trust.p12), and name that in JAVA_OPTS:"
          + " -Djavax.net.ssl.trustStore=trust.p12 -Djavax.net.ssl.trustStorePassword=PASSWORD.";

  private ConnectionAdvice() {}

  static String on(IOException failure, String url) {
    Optional<String> proxy = proxyFor(url);
    return "Cannot reach %s%s: %s"
        .formatted(
            url,
            proxy.map(name -> " through the proxy " + name).orElse(""),
            causeAndRemedy(failure, proxy.isPresent()));
  }

  private static String causeAndRemedy(IOException failure, boolean hasProxy) {
    if (comesFrom(failure, CertificateExpiredException.class)
        || comesFrom(failure, CertificateNotYetValidException.class)) {
      return "its certificate is not valid today. Have it renewed, or check this machine's clock.";
    }
    if (comesFrom(failure, CertPathBuilderException.class)
        || comesFrom(failure, CertPathValidatorException.class)) {
      return "Java does not trust its certificate. " + TRUST_STORE;
    }
    if (comesFrom(failure, InvalidAlgorithmParameterException.class)) {
      return "Java's trust store is empty, or its password was not given. " + TRUST_STORE;
    }
    if (comesFrom(failure, CertificateException.class)) {
      return "its certificate is refused (%s). Use the host name that the certificate holds."
          .formatted(failure.getMessage());
    }
    if (failure instanceof ConnectException || failure instanceof HttpConnectTimeoutException) {
      return hasProxy
          ? "nothing answers there. Check the proxy's host and port."
          : "nothing answers there. Check the URL. Behind a proxy, set JAVA_OPTS to"
              + " -Dhttps.proxyHost=HOST -Dhttps.proxyPort=PORT.";
    }
    return failure + ". Check the URL.";
  }

  static String onTrustStore() {
    return "Java cannot open its trust store. Check the file and its password. " + TRUST_STORE;
  }

  private static boolean comesFrom(Throwable failure, Class<? extends Throwable> kind) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(kind::isInstance);
  }

  private static Optional<String> proxyFor(String url) {
    return Stream.ofNullable(ProxySelector.getDefault())
        .flatMap(selector -> selector.select(URI.create(url)).stream().limit(1))
        .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
        .map(proxy -> (InetSocketAddress) proxy.address())
        .map(address -> address.getHostString() + ":" + address.getPort())
        .findFirst();
  }
}
