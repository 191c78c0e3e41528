import { demoOf } from "../../core/demo/link.ts";
import { LABS } from "../../core/labs/labs.ts";
import { LESSONS } from "../../lessons/catalogue.ts";
import { openDemo } from "../../store/drafts.ts";
import { getState } from "../../store/store.ts";
import { Prose } from "../Prose.tsx";
import { OwnDemos } from "./OwnDemos.tsx";
import { Thumbnail } from "./Thumbnail.tsx";

export default function Gallery() {
  const current = getState().draft.lab;
  const labs = LABS.toSorted((a, b) => Number(b.name === current) - Number(a.name === current));
  return (
    <>
      {labs.map(({ name, title }) => (
        <section key={name}>
          <h3>{title}</h3>
          <ul className="gallery">
            {LESSONS.filter(({ lab }) => lab === name).map(({ title: lesson, summary, source }) => (
              <li key={lesson}>
                <button type="button" onClick={() => openDemo(demoOf(source), {}, name)}>
                  <Thumbnail source={source} />
                  <strong>
                    <Prose text={lesson} />
                  </strong>
                  <span>
                    <Prose text={summary} />
                  </span>
                </button>
              </li>
            ))}
          </ul>
        </section>
      ))}
      <section>
        <h3>Your own demos</h3>
        <OwnDemos />
      </section>
    </>
  );
}
