package org.coboldeadcode.its.differential.runner;

/**
 * The input of a run.
 *
 * @param calls the way in for each call: P for the program, E for its ENTRY; or M alone, to run it
 *     as a main program
 * @param tape the digits that {@code CALL 'ROLL'} hands out, which also seed the responses of
 *     files, CICS and Db2
 */
public record Input(String calls, String tape) {}
