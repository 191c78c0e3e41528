import type { MouseEvent, ReactNode } from "react";

interface Props {
  onSubmit: (fields: FormData) => void;
  children: ReactNode;
}

/**
 * Hands over its form's fields and clears them. A sandboxed frame fires no `submit` event without
 * `allow-forms`, but Enter in a field still clicks this button.
 */
export function SubmitButton({ onSubmit, children }: Props) {
  const submit = (event: MouseEvent<HTMLButtonElement>) => {
    const { form } = event.currentTarget;
    event.preventDefault();
    if (!form?.reportValidity()) return;
    const fields = new FormData(form);
    form.reset();
    onSubmit(fields);
  };
  return (
    <button type="submit" onClick={submit}>
      {children}
    </button>
  );
}
