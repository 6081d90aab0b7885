/**
 * Works out where control can go in one program, through PERFORM, GO TO, ALTER, CICS HANDLE and SQL
 * WHENEVER, and why it cannot reach the rest. It does not look at the values of data.
 */
package org.coboldeadcode.flow;
