package org.coboldeadcode.its.sonarqube;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives tests a {@link SonarQube} parameter: one server, which stops after the last test. */
final class SharedServer implements ParameterResolver {
  private record Running(SonarQube server) implements CloseableResource {
    @Override
    public void close() throws IOException, InterruptedException {
      server.destroy();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == SonarQube.class;
  }

  @Override
  public SonarQube resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return context
        .getRoot()
        .getStore(Namespace.GLOBAL)
        .getOrComputeIfAbsent(Running.class, key -> start(), Running.class)
        .server();
  }

  private static Running start() {
    try {
      return new Running(SonarQube.start(Path.of(System.getProperty("plugin.jar"))));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
