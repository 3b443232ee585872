/** Carries parcels between the page and its Web Workers. It knows no feature. */
package loopwright.web.worker;
