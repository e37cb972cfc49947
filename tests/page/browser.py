"""Chromium, as a student's phone or laptop, with the words that the tests need for a page."""

import base64
import os
import shutil
import subprocess

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

PHONE = {"width": 360, "height": 640, "deviceScaleFactor": 2, "mobile": True}
LAPTOP = {"width": 1366, "height": 680, "deviceScaleFactor": 1, "mobile": False}


def steradian(*arguments):
    return subprocess.run([os.environ["STERADIAN_PROGRAM"], *map(str, arguments)], capture_output=True, text=True)


class Browser:
    def __init__(self, *flags):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
                     "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage",
                     "--disable-smooth-scrolling", "--host-resolver-rules=MAP * ~NOTFOUND", *flags):
            options.add_argument(flag)
        if os.geteuid() == 0:  # Chromium does not start as root with its sandbox.
            options.add_argument("--no-sandbox")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        self.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.screen = LAPTOP

    def command(self, name, **arguments):
        return self.driver.execute_cdp_cmd(name, arguments)

    def run(self, script, *arguments):
        return self.driver.execute_script(script, *arguments)

    def wait_until(self, condition):
        WebDriverWait(self.driver, 60, poll_frequency=0.01).until(lambda _: condition())

    def open(self, path, screen, forgets=True, scripts=True):
        self.screen = screen
        self.driver.get("about:blank")
        self.command("Emulation.setDeviceMetricsOverride", **screen)
        self.command("Emulation.setTouchEmulationEnabled", enabled=screen["mobile"])
        self.command("Emulation.setScriptExecutionDisabled", value=not scripts)
        if forgets:
            self.command("Storage.clearDataForOrigin", origin="file://", storageTypes="local_storage")
        self.driver.get(path.as_uri())
        if scripts:
            self.wait_for_step()

    def wait_for_step(self):
        self.wait_until(lambda: self.run("return document.querySelector('.current:not([inert])') !== null"))

    def all(self, selector):
        """The elements of the present step that can be seen."""
        return self.run("return [...document.querySelectorAll(`.current :is(${arguments[0]})`)]"
                        ".filter(each => each.checkVisibility({visibilityProperty: true}))", selector)

    def one(self, selector):
        (found,) = self.all(selector)
        return found

    def texts(self, selector):
        return [each.get_attribute("innerText").replace("\xa0", " ") for each in self.all(selector)]

    def middle_of(self, element):
        return self.run("arguments[0].scrollIntoView({block: 'center'});"
                        "const box = arguments[0].getBoundingClientRect();"
                        "return [box.x + box.width / 2, box.y + box.height / 2]", element)

    def drag(self, *points):
        """With a finger on the phone, and otherwise with the mouse."""
        stages = [(0, points[0]), *((1, point) for point in points[1:]), (2, points[-1])]
        for stage, (x, y) in stages:
            if self.screen["mobile"]:
                self.command("Input.dispatchTouchEvent", type=("touchStart", "touchMove", "touchEnd")[stage],
                             touchPoints=[{"x": x, "y": y}] if stage < 2 else [])
            else:
                self.command("Input.dispatchMouseEvent", x=x, y=y, button="left", buttons=int(stage < 2),
                             type=("mousePressed", "mouseMoved", "mouseReleased")[stage], clickCount=1)
        self.driver.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")

    def press(self, element):
        self.middle_of(element)
        element.click()

    def press_id(self, name):
        self.press(self.driver.find_element(By.ID, name))
        self.wait_for_step()

    def walk(self, slider, selector):
        """Takes a slider through all its stops. Gives its setting at each, and the texts of some elements."""
        return self.run("""
            const [slider, selector] = arguments;
            return Array.from({length: Number(slider.max) + 1}, (_, stop) => {
                slider.value = stop;
                slider.dispatchEvent(new Event("input"));
                const found = [...document.querySelectorAll(`.current ${selector}`)];
                return [slider.getAttribute("aria-valuetext"), ...found.map(each => each.textContent)];
            });""", slider, selector)

    def cut_off(self):
        """What reaches past the side of the screen, or of its own box."""
        return self.run("""
            const parts = document.querySelectorAll(".current :is(p, h1, h2, h3, button, label, .setting, svg)");
            return [...parts].filter(each => {
                const box = each.getBoundingClientRect();
                const isSeen = each.checkVisibility() && !each.closest(".spoken");
                return isSeen && (box.left < 0 || box.right > arguments[0] || each.scrollWidth > box.width + 2);
            }).map(each => each.outerHTML.slice(0, 200));""", self.screen["width"])

    def complaints(self):
        """Errors of the script, of the markup, and anything that the page's policy had to block."""
        return [entry["message"] for entry in self.driver.get_log("browser")]

    def spoken(self):
        """The role and the name of all that a screen reader is told of."""
        nodes = self.command("Accessibility.getFullAXTree")["nodes"]
        return [(node["role"]["value"], node.get("name", {}).get("value", ""))
                for node in nodes if not node["ignored"]]

    def printed(self):
        return base64.b64decode(self.command("Page.printToPDF")["data"])
