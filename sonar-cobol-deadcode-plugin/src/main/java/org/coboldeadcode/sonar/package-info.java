/**
 * Connects the analysis to SonarQube: it declares the rules, metrics and settings, and hands a
 * scan's results to the scanner.
 */
package org.coboldeadcode.sonar;
