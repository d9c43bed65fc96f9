# proofs/run calls this in build-proofs/, beside proofs/.
#   proved-checker  the extracted checker of certificates
#   proved-methods  the extracted methods
#   closed          compiles every proof, and has Coq confirm that the theorems assume nothing
#   rechecked       has coqchk check every proof again, with all the libraries beneath them

VPATH := ../proofs
sources := $(patsubst $(VPATH)/%,%,$(wildcard $(VPATH)/*.v $(VPATH)/*/*.v))
proofs := $(filter-out extraction/%,$(sources:.v=.vo))
# Loading Mathematical Components gives these warnings.
warnings := -notation-overridden,-ambiguous-paths,-redundant-canonical-projection

.DELETE_ON_ERROR:

%.vo: %.v
	mkdir -p $(@D)
	coqc -q -noglob -w $(warnings) -R . Vincent -o $@ $< >$*.out

# $(call program,EXTRACTED) links it with the rule's OCaml files. Each program has a folder of its
# own, as the two may be compiled at the same time.
define program
	mkdir -p ocaml/$@
	cp $(1).mli $(1).ml $(filter %.ml,$^) ocaml/$@
	cd ocaml/$@ && ocamlfind ocamlopt -package zarith -linkpkg -o ../../$@ \
	  zarith.ml $(1).mli $(1).ml $(filter-out zarith.ml,$(notdir $(filter %.ml,$^)))
endef

proved-checker: $(addprefix extraction/,Extract.vo zarith.ml input.ml reader.ml verify.ml)
	$(call program,proved)

proved-methods: $(addprefix extraction/,Extract.vo zarith.ml input.ml square_free.ml isolate.ml)
	$(call program,methods)

closed: $(proofs)
	test -s Assumptions.out
	! grep -vx 'Closed under the global context' Assumptions.out
	touch $@

# coqchk lists all that is assumed in any loaded library, used or not. The `ring` tactic loads Coq's
# machine integers and floats, whose primitive operations show there. Nothing else may.
rechecked: closed
	coqchk -silent -o -R . Vincent $(proofs) >coqchk.out 2>&1 || { cat coqchk.out; false; }
	grep -q '^\* Axioms:' coqchk.out
	! grep -vE -e '^ *$$|^CONTEXT SUMMARY$$|^=+$$|^\* Theory: Set is predicative$$|: <none>$$' \
	  -e '^\* Axioms:$$|^ +Coq\.(Numbers\.Cyclic\.Int63\.PrimInt63|Floats\.PrimFloat)\.' coqchk.out
	touch $@

dependencies: $(sources)
	cd $(VPATH) && coqdep -R . Vincent $(sources) >"$(CURDIR)/$@"

include dependencies
