package org.coboldeadcode.sonar;

import org.sonar.api.web.page.Context;
import org.sonar.api.web.page.Page;
import org.sonar.api.web.page.PageDefinition;

/** Adds the page that {@code static/dead_code.js} draws to each project. */
public final class DeadCodePage implements PageDefinition {
  @Override
  public void define(Context context) {
    context.addPage(
        Page.builder("coboldeadcode/dead_code")
            .setName("Dead code")
            .setScope(Page.Scope.COMPONENT)
            .setComponentQualifiers(Page.Qualifier.PROJECT)
            .build());
  }
}
