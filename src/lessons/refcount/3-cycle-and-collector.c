#pragma lab refcount
/// # The cycle and the collector
/// Objects that hold each other never count down to 0.
Ref root = make("root");
root->next = make("leaf");
{
  Ref hen = make("hen");
  Ref egg = make("egg");
  /// Each takes a handle to the other.
  hen->next = egg;
  #pragma predict
  egg->next = hen;
  /// The variables go, and both counts stop at 1.
}
/// Four objects are alive, but only two can be reached.
print(alive());
/// # Mark and sweep
/// Mark all that a variable reaches, then free the rest.
print(collect());
print(alive());
/// A count says who points here. Only tracing says who can get here.
