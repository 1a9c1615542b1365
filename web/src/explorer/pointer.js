let pressed = false;
addEventListener("pointerdown", () => (pressed = true), true);
for (const type of ["pointerup", "pointercancel", "keydown"]) addEventListener(type, () => (pressed = false), true);

/** Whether a click or a drag is under way, anywhere on the page. */
export const isPressed = () => pressed;
