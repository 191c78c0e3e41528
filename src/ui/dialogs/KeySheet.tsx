const KEYS: Record<string, [keys: string, action: string][]> = {
  Stepping: [
    ["Space", "Play or pause"],
    ["← →", "Back or forward a line"],
    ["PageUp PageDown", "The same, from a clicker"],
    ["Shift+← Shift+→", "Over a call"],
    ["Shift+O O", "Out of the call, back or forward"],
    ["[ ]", "Previous or next operation"],
    [", .", "Previous or next chapter"],
    ["Shift+N N", "Run back or forward to a mark"],
    ["G", "Go to a step by its number"],
    ["Home End", "Start or end"],
    ["< >", "Slower or faster"],
  ],
  "Picture and page": [
    ["- +", "Zoom, as Ctrl with the wheel does"],
    ["W A S D", "Pan, as dragging does"],
    ["0", "Fit the picture"],
    ["U Shift+U", "Open what is folded, or fold it again"],
    ["I", "Open or close the memory view"],
    ["M", "Mark the current line"],
    ["F9 F8", "Mark and run, in the script"],
    ["P", "Present"],
    ["Q", "Quiz me"],
    ["1–9", "Answer with that choice"],
    ["Ctrl+Z", "Undo"],
    ["Ctrl+Space", "Complete, in the script"],
    ["?", "This sheet"],
  ],
};

export function KeySheet() {
  return (
    <div className="columns">
      {Object.entries(KEYS).map(([group, rows]) => (
        <section key={group}>
          <h3>{group}</h3>
          <dl>
            {rows.map(([keys, action]) => (
              <div key={keys}>
                <dt>
                  {keys.split(" ").map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{action}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
