/** The page's entry point, and the list of its features. */
package loopwright.web;
