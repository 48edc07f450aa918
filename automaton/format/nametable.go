package format

import (
	"hash/maphash"
	"math/bits"

	"kleene/automaton"
)

// nameTable numbers names in the order in which they are added. It stands in
// for a map because its slots hold no pointers and take a third of the room.
type nameTable struct {
	names []string
	slots []nameSlot // a power of two long, and at most half full
	seed  maphash.Seed
	// The last stem that was hashed, as the next name often shares it.
	stem     string
	stemHash uint32
}

type nameSlot struct {
	hash  uint32
	index int32 // into names, plus one; 0 for a free slot
}

func newNameTable(expected int) nameTable {
	return nameTable{
		names: make([]string, 0, expected),
		slots: make([]nameSlot, 1<<bits.Len(uint(2*expected+15))),
		seed:  maphash.MakeSeed(),
	}
}

// hash puts names that differ only in their last two digits side by side, so
// that q100 to q199 are read from memory in one sweep.
func (t *nameTable) hash(name string) uint32 {
	stem := len(name) - 2
	if stem < 1 || !isDigit(name[stem]) || !isDigit(name[stem+1]) {
		return uint32(maphash.String(t.seed, name))
	}
	if name[:stem] != t.stem {
		t.stem, t.stemHash = name[:stem], uint32(maphash.String(t.seed, name[:stem]))
	}
	return t.stemHash + 10*uint32(name[stem]) + uint32(name[stem+1])
}

// slot returns where name is, or else where it belongs.
func (t *nameTable) slot(name string, hash uint32) *nameSlot {
	// An odd stride visits every slot, and this one clears a run of a hundred neighbours.
	const stride = 101
	mask := uint32(len(t.slots) - 1)
	for i := hash; ; i += stride {
		slot := &t.slots[i&mask]
		if slot.index == 0 || slot.hash == hash && t.names[slot.index-1] == name {
			return slot
		}
	}
}

// find returns the number of name, or NoState.
func (t *nameTable) find(name string) automaton.State {
	return automaton.State(t.slot(name, t.hash(name)).index - 1)
}

// add returns the number of name, and whether it is new.
func (t *nameTable) add(name string) (automaton.State, bool) {
	hash := t.hash(name)
	slot := t.slot(name, hash)
	if slot.index != 0 {
		return automaton.State(slot.index - 1), false
	}
	t.names = append(t.names, name)
	*slot = nameSlot{hash, int32(len(t.names))}
	if 2*len(t.names) > len(t.slots) {
		t.grow()
	}
	return automaton.State(len(t.names) - 1), true
}

func (t *nameTable) grow() {
	old := t.slots
	t.slots = make([]nameSlot, 2*len(old))
	for _, slot := range old {
		if slot.index != 0 {
			*t.slot(t.names[slot.index-1], slot.hash) = slot
		}
	}
}
