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
  const sections = labs.flatMap(({ name, title }) => {
    const lessons = LESSONS.filter(({ lab }) => lab === name);
    return [
      { title, lessons: lessons.filter((lesson) => !lesson.name) },
      { title: `${title}, in C++`, lessons: lessons.filter((lesson) => lesson.name) },
    ].filter((section) => section.lessons.length > 0);
  });
  return (
    <>
      {sections.map(({ title, lessons }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul className="gallery">
            {lessons.map(({ title: lesson, summary, source, lab, name }) => (
              <li key={lesson}>
                <button
                  type="button"
                  onClick={() => openDemo({ ...demoOf(source), ...(name && { name }) }, {}, lab)}
                >
                  <Thumbnail source={source} name={name} />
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
