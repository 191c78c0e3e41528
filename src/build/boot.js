// Runs inside `index.html` before any file has loaded, for the two cases in which the app cannot start.
{
  const addStyled = (parent, tag, css, properties) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.style.cssText = css;
    return parent.appendChild(element);
  };
  const say = (text) => {
    document.querySelector("#unstarted")?.remove();
    const note = addStyled(
      document.documentElement,
      "p",
      "position:fixed;inset:0 0 auto;z-index:30;margin:0;padding:24px;font:16px/1.5 system-ui;color:CanvasText;background:Canvas",
      { id: "unstarted", role: "alert", textContent: text },
    );
    addStyled(note, "button", "margin-left:12px;font:inherit", {
      textContent: "Reload",
      onclick: () => location.reload(),
    });
  };

  // A frame that is sandboxed without `allow-same-origin` has no origin. There, modules and fonts need CORS
  // headers and a worker's file is refused. The exported player has all of those inside two plain files.
  const hasOrigin = window.origin !== "null";
  const load = (tag, properties) =>
    document.head.append(Object.assign(document.createElement(tag), properties));
  if (!hasOrigin)
    load("link", {
      rel: "stylesheet",
      href: "player.css",
      onload: () => load("script", { src: "player.js" }),
    });

  const onFailure = ({ target }) => {
    const isNeeded =
      target instanceof Element &&
      target.matches(
        hasOrigin ? "script[type=module], link[rel=stylesheet]" : "[src='player.js'], [href='player.css']",
      );
    if (!isNeeded) return;
    const file = (target.src ?? target.href).split("/").at(-1);
    const advice = hasOrigin
      ? "Your demos are still kept in this browser and in the address."
      : 'If it goes on, the page around this frame must allow it: sandbox="allow-scripts allow-same-origin".';
    say(
      `Memstep could not load ${file}. The connection may have dropped, or the site been updated. ${advice}`,
    );
  };
  addEventListener("error", onFailure, true);
}
