package org.coboldeadcode.sonar;

import org.coboldeadcode.checks.CheckList;
import org.coboldeadcode.findings.Rule;
import org.sonar.api.server.profile.BuiltInQualityProfilesDefinition;

/**
 * The rules of a plain scan. The profile is not flagged as the default: alone it becomes that by
 * itself, and beside the commercial analyzer's it must not.
 */
public final class DeadCodeProfile implements BuiltInQualityProfilesDefinition {
  static final String NAME = "Dead code";

  @Override
  public void define(Context context) {
    NewBuiltInQualityProfile profile = context.createBuiltInQualityProfile(NAME, CobolLanguage.KEY);
    for (Rule rule : CheckList.rules()) {
      if (rule.inProfile()) {
        profile.activateRule(Rule.REPOSITORY, rule.key());
      }
    }
    profile.done();
  }
}
