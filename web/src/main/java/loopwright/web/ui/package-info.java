/** Elements, fields and dialogs that know nothing of control. */
package loopwright.web.ui;
