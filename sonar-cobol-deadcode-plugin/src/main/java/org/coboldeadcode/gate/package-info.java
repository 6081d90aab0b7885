/**
 * Decides which findings fail a build: those that are not excluded, and that a baseline or an
 * earlier commit did not already hold.
 */
package org.coboldeadcode.gate;
