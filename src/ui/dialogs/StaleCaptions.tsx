import { captionsWithNumbers } from "../../lessons/captions.ts";
import { LESSONS } from "../../lessons/catalogue.ts";
import { Prose } from "../Prose.tsx";

/** Offers to clear the captions that new sizes may make false. A lesson's are ticked, and the user's own are not. */
export function StaleCaptions({ source, lab }: { source: string; lab: string }) {
  const captions = captionsWithNumbers(source);
  if (captions.length === 0) return null;
  const ofLessons = LESSONS.flatMap((lesson) =>
    lesson.lab === lab ? captionsWithNumbers(lesson.source) : [],
  );
  return (
    <fieldset className="stale-captions">
      <legend>Clear the captions whose numbers may no longer hold</legend>
      {captions.map((caption) => (
        <label key={caption}>
          <input type="checkbox" name="stale" value={caption} defaultChecked={ofLessons.includes(caption)} />
          <span>
            <Prose text={caption} />
          </span>
        </label>
      ))}
    </fieldset>
  );
}
