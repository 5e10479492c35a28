package org.sylvasar.cli.console;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** A page in a fresh profile, which notes every error and every request to another server than ours. */
final class Tab implements AutoCloseable {
    /** Only keeps a broken test from hanging. */
    static final double PATIENCE_MS = 120_000;

    final Page page;
    final List<String> errors = new ArrayList<>();
    final List<String> foreignRequests = new ArrayList<>();

    private final BrowserContext profile;

    Tab(Browser browser, URI server) {
        profile = browser.newContext(new Browser.NewContextOptions().setViewportSize(1440, 860));
        profile.setDefaultTimeout(PATIENCE_MS);
        profile.onRequest(request -> {
            if (!request.url().replaceFirst("^blob:", "").startsWith(server + "/")) {
                foreignRequests.add(request.url());
            }
        });
        page = profile.newPage();
        page.onPageError(errors::add);
        page.onDialog(dialog -> {
            errors.add("a dialogue opened: " + dialog.message());
            dialog.dismiss();
        });
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text() + " at " + message.location());
            }
        });
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator labelled(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator map() {
        return page.getByRole(AriaRole.APPLICATION);
    }

    /** Waits until the middle of a layer's canvas has been painted. */
    void awaitTiles(String side) {
        page.waitForFunction("""
                side => {
                  const canvas = document.querySelector(`.sheet-${side} canvas`);
                  return canvas?.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data[3] === 255;
                }""", side);
    }

    @Override
    public void close() {
        profile.close();
    }
}
