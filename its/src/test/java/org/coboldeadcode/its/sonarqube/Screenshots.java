package org.coboldeadcode.its.sonarqube;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code its/screenshots} runs: takes the two pictures that the manual shows. */
public final class Screenshots {
  private static final int WIDTH = 1320;
  private static final int HEIGHT = 1100;

  private Screenshots() {}

  /** Takes the properties file of {@code its/demo}, an HTML report, and the pictures' folder. */
  public static void main(String[] args) throws IOException {
    Path demo = Path.of(args[0]);
    Path report = Path.of(args[1]);
    Path images = Path.of(args[2]);
    WebApi api = SonarQube.load(demo).api();
    try (Browser browser = new Browser()) {
      browser.resize(WIDTH, 2 * HEIGHT);
      take(browser, report.toUri().toString(), "body", images.resolve("report.png"));
      browser.logIn(api);
      String page = api.deadCodePage(SonarQube.lastProject(demo));
      // Above the project's menu stand SonarQube's warnings about a demo server.
      take(browser, page, "#context-navigation", images.resolve("dead-code-page.png"));
    }
  }

  private static void take(Browser browser, String url, String top, Path image) throws IOException {
    browser.open(url);
    // The treemap is drawn only once the figures have been loaded.
    browser.find(".cdc-treemap *");
    Files.write(image, browser.screenshot(top, WIDTH, HEIGHT));
    System.out.println("Wrote " + image);
  }
}
