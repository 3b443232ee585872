/** Links, design files, and the page as a download. */
package loopwright.web.share;
