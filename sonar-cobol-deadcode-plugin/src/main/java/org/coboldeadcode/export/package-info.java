/**
 * Turns the issues that reviewers confirmed in SonarQube into verified patches for a working copy.
 */
package org.coboldeadcode.export;
