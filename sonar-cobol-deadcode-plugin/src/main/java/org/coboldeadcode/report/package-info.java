/**
 * Writes what a scan found, and what its rules mean, in the forms that people and other programs
 * read.
 */
package org.coboldeadcode.report;
