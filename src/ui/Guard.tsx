import { Component, type ReactNode } from "react";
import { subscribe } from "../store/store.ts";

/** If a part cannot be drawn, the rest of the page lives on, and the next step or edit tries again. */
export class Guard extends Component<{ children: ReactNode }, { failure?: Error }> {
  override state: { failure?: Error } = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(failure: Error) {
    return { failure };
  }

  override componentDidMount(): void {
    this.unsubscribe = subscribe(() => this.state.failure && this.setState({ failure: undefined }));
  }

  override componentWillUnmount(): void {
    this.unsubscribe?.();
  }

  override render() {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return (
      <p className="problem" role="alert">
        Memstep failed to show this part: {failure.message}. Your demo is unchanged.
      </p>
    );
  }
}
