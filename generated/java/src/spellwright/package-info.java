// Automatically generated file. Change the spec and regenerate.

/**
 * The Java interface of spellwright. Any call may throw one of its exceptions, since the engine
 * is in another process. Any thread may use any object. Offsets count UTF-16 units, as {@code
 * String} does.
 */
package spellwright;
