import { useState } from "preact/hooks";

export const Group = ({ title, aside, children }) => (
  <section class="group stack">
    <div class="row spread">
      <h2>{title}</h2>
      {aside}
    </div>
    {children}
  </section>
);

/** Closed until it is opened, or until something in it is `inUse`, so that nothing that acts is hidden unasked. */
export function Folded({ title, id, inUse, children }) {
  const [chosen, setChosen] = useState({ inUse: false, open: false });
  if (Boolean(inUse) !== chosen.inUse) setChosen({ inUse: Boolean(inUse), open: chosen.open || Boolean(inUse) });
  const toggle = ({ target }) => setChosen((old) => ({ ...old, open: target.open }));
  return (
    <details class="group" id={id} open={chosen.open} onToggle={toggle}>
      <summary>
        <h2>{title}</h2>
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}
