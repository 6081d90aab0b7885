/**
 * The command line: reads options, calls the engine, and tells the user and the shell what
 * happened.
 */
package org.coboldeadcode.cli;
