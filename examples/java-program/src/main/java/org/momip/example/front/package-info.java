/** A program that uses MOMIP as a library. */
package org.momip.example.front;
