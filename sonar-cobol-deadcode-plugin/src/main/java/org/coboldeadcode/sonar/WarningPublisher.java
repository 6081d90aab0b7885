package org.coboldeadcode.sonar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.report.Plain;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonar.api.notifications.AnalysisWarnings;

/** What the user should know: all of it in the scanner's log, and in brief on the dashboard. */
final class WarningPublisher {
  private static final int ITEMS_SHOWN = 5;
  private static final int ITEM_LENGTH = 400;
  private static final Logger LOG = LoggerFactory.getLogger(WarningPublisher.class);

  private final AnalysisWarnings dashboard;
  private final Map<String, List<String>> itemsByHeading = new LinkedHashMap<>();

  WarningPublisher(AnalysisWarnings dashboard) {
    this.dashboard = dashboard;
  }

  void add(String warning) {
    LOG.warn(Plain.printable(warning));
    show(warning);
  }

  /** Items under one heading make one warning, when {@link #publish} is called. */
  void addItem(String heading, String item) {
    LOG.warn("{}: {}", heading, Plain.printable(item));
    itemsByHeading.computeIfAbsent(heading, key -> new ArrayList<>()).add(item);
  }

  void publish() {
    itemsByHeading.forEach(
        (heading, items) -> {
          StringBuilder warning = new StringBuilder(heading).append(':');
          for (String item : items.subList(0, Math.min(items.size(), ITEMS_SHOWN))) {
            warning.append('\n').append(item, 0, Math.min(item.length(), ITEM_LENGTH));
          }
          if (items.size() > ITEMS_SHOWN) {
            warning.append("\nThe scanner's log has all ").append(items.size()).append('.');
          }
          show(warning.toString());
        });
  }

  /** The dashboard takes a warning for HTML, and source text must stay text. */
  private void show(String warning) {
    dashboard.addUnique(warning.replace("&", "&amp;").replace("<", "&lt;").replace('\0', ' '));
  }
}
