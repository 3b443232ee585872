/** The design, which is all that a user has set up, and its forms as JSON, a file and a link. */
package loopwright.design.document;
