#pragma lab cons words=8
#pragma steps 2000
/// # Listes chaînées → λ
l = cons(1, cons(2, cons(1, nil)))
set_head(tail(l), 5)
l = destructiveDelete(l, 1)
printl(l)
used()
l = nil
